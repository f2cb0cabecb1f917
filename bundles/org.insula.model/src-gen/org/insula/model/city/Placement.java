/**
 */
package org.insula.model.city;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Placement</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where a person has put an object: scaled and turned about the pivot, then moved. The packed coordinates never change.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.Placement#getPivotX <em>Pivot X</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getPivotY <em>Pivot Y</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getPivotZ <em>Pivot Z</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getMoveX <em>Move X</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getMoveY <em>Move Y</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getMoveZ <em>Move Z</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getTurnDegrees <em>Turn Degrees</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getScaleX <em>Scale X</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getScaleY <em>Scale Y</em>}</li>
 *   <li>{@link org.insula.model.city.Placement#getScaleZ <em>Scale Z</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getPlacement()
 * @model
 * @generated
 */
public interface Placement extends EObject {
	/**
	 * Returns the value of the '<em><b>Pivot X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pivot X</em>' attribute.
	 * @see #setPivotX(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_PivotX()
	 * @model
	 * @generated
	 */
	double getPivotX();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getPivotX <em>Pivot X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pivot X</em>' attribute.
	 * @see #getPivotX()
	 * @generated
	 */
	void setPivotX(double value);

	/**
	 * Returns the value of the '<em><b>Pivot Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pivot Y</em>' attribute.
	 * @see #setPivotY(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_PivotY()
	 * @model
	 * @generated
	 */
	double getPivotY();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getPivotY <em>Pivot Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pivot Y</em>' attribute.
	 * @see #getPivotY()
	 * @generated
	 */
	void setPivotY(double value);

	/**
	 * Returns the value of the '<em><b>Pivot Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pivot Z</em>' attribute.
	 * @see #setPivotZ(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_PivotZ()
	 * @model
	 * @generated
	 */
	double getPivotZ();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getPivotZ <em>Pivot Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pivot Z</em>' attribute.
	 * @see #getPivotZ()
	 * @generated
	 */
	void setPivotZ(double value);

	/**
	 * Returns the value of the '<em><b>Move X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move X</em>' attribute.
	 * @see #setMoveX(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_MoveX()
	 * @model
	 * @generated
	 */
	double getMoveX();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getMoveX <em>Move X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Move X</em>' attribute.
	 * @see #getMoveX()
	 * @generated
	 */
	void setMoveX(double value);

	/**
	 * Returns the value of the '<em><b>Move Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move Y</em>' attribute.
	 * @see #setMoveY(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_MoveY()
	 * @model
	 * @generated
	 */
	double getMoveY();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getMoveY <em>Move Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Move Y</em>' attribute.
	 * @see #getMoveY()
	 * @generated
	 */
	void setMoveY(double value);

	/**
	 * Returns the value of the '<em><b>Move Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move Z</em>' attribute.
	 * @see #setMoveZ(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_MoveZ()
	 * @model
	 * @generated
	 */
	double getMoveZ();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getMoveZ <em>Move Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Move Z</em>' attribute.
	 * @see #getMoveZ()
	 * @generated
	 */
	void setMoveZ(double value);

	/**
	 * Returns the value of the '<em><b>Turn Degrees</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Turn Degrees</em>' attribute.
	 * @see #setTurnDegrees(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_TurnDegrees()
	 * @model
	 * @generated
	 */
	double getTurnDegrees();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getTurnDegrees <em>Turn Degrees</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Turn Degrees</em>' attribute.
	 * @see #getTurnDegrees()
	 * @generated
	 */
	void setTurnDegrees(double value);

	/**
	 * Returns the value of the '<em><b>Scale X</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scale X</em>' attribute.
	 * @see #setScaleX(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_ScaleX()
	 * @model default="1"
	 * @generated
	 */
	double getScaleX();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getScaleX <em>Scale X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale X</em>' attribute.
	 * @see #getScaleX()
	 * @generated
	 */
	void setScaleX(double value);

	/**
	 * Returns the value of the '<em><b>Scale Y</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scale Y</em>' attribute.
	 * @see #setScaleY(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_ScaleY()
	 * @model default="1"
	 * @generated
	 */
	double getScaleY();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getScaleY <em>Scale Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale Y</em>' attribute.
	 * @see #getScaleY()
	 * @generated
	 */
	void setScaleY(double value);

	/**
	 * Returns the value of the '<em><b>Scale Z</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scale Z</em>' attribute.
	 * @see #setScaleZ(double)
	 * @see org.insula.model.city.CityPackage#getPlacement_ScaleZ()
	 * @model default="1"
	 * @generated
	 */
	double getScaleZ();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Placement#getScaleZ <em>Scale Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scale Z</em>' attribute.
	 * @see #getScaleZ()
	 * @generated
	 */
	void setScaleZ(double value);

} // Placement
