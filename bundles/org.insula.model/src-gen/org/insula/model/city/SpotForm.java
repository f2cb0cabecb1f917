/**
 */
package org.insula.model.city;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Spot Form</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A tree or a piece of street furniture.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.SpotForm#getHeight <em>Height</em>}</li>
 *   <li>{@link org.insula.model.city.SpotForm#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.insula.model.city.SpotForm#isOnGround <em>On Ground</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getSpotForm()
 * @model
 * @generated
 */
public interface SpotForm extends Form {
	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(double)
	 * @see org.insula.model.city.CityPackage#getSpotForm_Height()
	 * @model
	 * @generated
	 */
	double getHeight();

	/**
	 * Sets the value of the '{@link org.insula.model.city.SpotForm#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(double value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(double)
	 * @see org.insula.model.city.CityPackage#getSpotForm_Radius()
	 * @model
	 * @generated
	 */
	double getRadius();

	/**
	 * Sets the value of the '{@link org.insula.model.city.SpotForm#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(double value);

	/**
	 * Returns the value of the '<em><b>On Ground</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>On Ground</em>' attribute.
	 * @see #setOnGround(boolean)
	 * @see org.insula.model.city.CityPackage#getSpotForm_OnGround()
	 * @model default="true"
	 * @generated
	 */
	boolean isOnGround();

	/**
	 * Sets the value of the '{@link org.insula.model.city.SpotForm#isOnGround <em>On Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On Ground</em>' attribute.
	 * @see #isOnGround()
	 * @generated
	 */
	void setOnGround(boolean value);

} // SpotForm
