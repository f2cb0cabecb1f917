/**
 */
package org.insula.model.city.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;

import org.insula.model.city.CityPackage;
import org.insula.model.city.DrapedImage;
import org.insula.model.city.Terrain;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Terrain</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getWest <em>West</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getSouth <em>South</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getStep <em>Step</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getRows <em>Rows</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getSurveyedTiles <em>Surveyed Tiles</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getTiles <em>Tiles</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getPlanPack <em>Plan Pack</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getTriangles <em>Triangles</em>}</li>
 *   <li>{@link org.insula.model.city.impl.TerrainImpl#getImage <em>Image</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TerrainImpl extends MinimalEObjectImpl.Container implements Terrain {
	/**
	 * The default value of the '{@link #getWest() <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWest()
	 * @generated
	 * @ordered
	 */
	protected static final double WEST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getWest() <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWest()
	 * @generated
	 * @ordered
	 */
	protected double west = WEST_EDEFAULT;

	/**
	 * The default value of the '{@link #getSouth() <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSouth()
	 * @generated
	 * @ordered
	 */
	protected static final double SOUTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSouth() <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSouth()
	 * @generated
	 * @ordered
	 */
	protected double south = SOUTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected static final double STEP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected double step = STEP_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected static final int COLUMNS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected int columns = COLUMNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected static final int ROWS_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected int rows = ROWS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSurveyedTiles() <em>Surveyed Tiles</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurveyedTiles()
	 * @generated
	 * @ordered
	 */
	protected EList<String> surveyedTiles;

	/**
	 * The cached value of the '{@link #getTiles() <em>Tiles</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTiles()
	 * @generated
	 * @ordered
	 */
	protected EList<String> tiles;

	/**
	 * The default value of the '{@link #getPlanPack() <em>Plan Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanPack()
	 * @generated
	 * @ordered
	 */
	protected static final String PLAN_PACK_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPlanPack() <em>Plan Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlanPack()
	 * @generated
	 * @ordered
	 */
	protected String planPack = PLAN_PACK_EDEFAULT;

	/**
	 * The default value of the '{@link #getTriangles() <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTriangles()
	 * @generated
	 * @ordered
	 */
	protected static final int TRIANGLES_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getTriangles() <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTriangles()
	 * @generated
	 * @ordered
	 */
	protected int triangles = TRIANGLES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getImage() <em>Image</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getImage()
	 * @generated
	 * @ordered
	 */
	protected DrapedImage image;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TerrainImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return CityPackage.Literals.TERRAIN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWest() {
		return west;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWest(double newWest) {
		double oldWest = west;
		west = newWest;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__WEST, oldWest, west));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSouth() {
		return south;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSouth(double newSouth) {
		double oldSouth = south;
		south = newSouth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__SOUTH, oldSouth, south));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStep() {
		return step;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStep(double newStep) {
		double oldStep = step;
		step = newStep;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__STEP, oldStep, step));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getColumns() {
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumns(int newColumns) {
		int oldColumns = columns;
		columns = newColumns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRows() {
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRows(int newRows) {
		int oldRows = rows;
		rows = newRows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__ROWS, oldRows, rows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getSurveyedTiles() {
		if (surveyedTiles == null) {
			surveyedTiles = new EDataTypeEList<String>(String.class, this, CityPackage.TERRAIN__SURVEYED_TILES);
		}
		return surveyedTiles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getTiles() {
		if (tiles == null) {
			tiles = new EDataTypeEList<String>(String.class, this, CityPackage.TERRAIN__TILES);
		}
		return tiles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPlanPack() {
		return planPack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlanPack(String newPlanPack) {
		String oldPlanPack = planPack;
		planPack = newPlanPack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__PLAN_PACK, oldPlanPack, planPack));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTriangles() {
		return triangles;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTriangles(int newTriangles) {
		int oldTriangles = triangles;
		triangles = newTriangles;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__TRIANGLES, oldTriangles, triangles));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DrapedImage getImage() {
		return image;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetImage(DrapedImage newImage, NotificationChain msgs) {
		DrapedImage oldImage = image;
		image = newImage;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__IMAGE, oldImage, newImage);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setImage(DrapedImage newImage) {
		if (newImage != image) {
			NotificationChain msgs = null;
			if (image != null)
				msgs = ((InternalEObject)image).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - CityPackage.TERRAIN__IMAGE, null, msgs);
			if (newImage != null)
				msgs = ((InternalEObject)newImage).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - CityPackage.TERRAIN__IMAGE, null, msgs);
			msgs = basicSetImage(newImage, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, CityPackage.TERRAIN__IMAGE, newImage, newImage));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case CityPackage.TERRAIN__IMAGE:
				return basicSetImage(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case CityPackage.TERRAIN__WEST:
				return getWest();
			case CityPackage.TERRAIN__SOUTH:
				return getSouth();
			case CityPackage.TERRAIN__STEP:
				return getStep();
			case CityPackage.TERRAIN__COLUMNS:
				return getColumns();
			case CityPackage.TERRAIN__ROWS:
				return getRows();
			case CityPackage.TERRAIN__SURVEYED_TILES:
				return getSurveyedTiles();
			case CityPackage.TERRAIN__TILES:
				return getTiles();
			case CityPackage.TERRAIN__PLAN_PACK:
				return getPlanPack();
			case CityPackage.TERRAIN__TRIANGLES:
				return getTriangles();
			case CityPackage.TERRAIN__IMAGE:
				return getImage();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case CityPackage.TERRAIN__WEST:
				setWest((Double)newValue);
				return;
			case CityPackage.TERRAIN__SOUTH:
				setSouth((Double)newValue);
				return;
			case CityPackage.TERRAIN__STEP:
				setStep((Double)newValue);
				return;
			case CityPackage.TERRAIN__COLUMNS:
				setColumns((Integer)newValue);
				return;
			case CityPackage.TERRAIN__ROWS:
				setRows((Integer)newValue);
				return;
			case CityPackage.TERRAIN__SURVEYED_TILES:
				getSurveyedTiles().clear();
				getSurveyedTiles().addAll((Collection<? extends String>)newValue);
				return;
			case CityPackage.TERRAIN__TILES:
				getTiles().clear();
				getTiles().addAll((Collection<? extends String>)newValue);
				return;
			case CityPackage.TERRAIN__PLAN_PACK:
				setPlanPack((String)newValue);
				return;
			case CityPackage.TERRAIN__TRIANGLES:
				setTriangles((Integer)newValue);
				return;
			case CityPackage.TERRAIN__IMAGE:
				setImage((DrapedImage)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case CityPackage.TERRAIN__WEST:
				setWest(WEST_EDEFAULT);
				return;
			case CityPackage.TERRAIN__SOUTH:
				setSouth(SOUTH_EDEFAULT);
				return;
			case CityPackage.TERRAIN__STEP:
				setStep(STEP_EDEFAULT);
				return;
			case CityPackage.TERRAIN__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case CityPackage.TERRAIN__ROWS:
				setRows(ROWS_EDEFAULT);
				return;
			case CityPackage.TERRAIN__SURVEYED_TILES:
				getSurveyedTiles().clear();
				return;
			case CityPackage.TERRAIN__TILES:
				getTiles().clear();
				return;
			case CityPackage.TERRAIN__PLAN_PACK:
				setPlanPack(PLAN_PACK_EDEFAULT);
				return;
			case CityPackage.TERRAIN__TRIANGLES:
				setTriangles(TRIANGLES_EDEFAULT);
				return;
			case CityPackage.TERRAIN__IMAGE:
				setImage((DrapedImage)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case CityPackage.TERRAIN__WEST:
				return west != WEST_EDEFAULT;
			case CityPackage.TERRAIN__SOUTH:
				return south != SOUTH_EDEFAULT;
			case CityPackage.TERRAIN__STEP:
				return step != STEP_EDEFAULT;
			case CityPackage.TERRAIN__COLUMNS:
				return columns != COLUMNS_EDEFAULT;
			case CityPackage.TERRAIN__ROWS:
				return rows != ROWS_EDEFAULT;
			case CityPackage.TERRAIN__SURVEYED_TILES:
				return surveyedTiles != null && !surveyedTiles.isEmpty();
			case CityPackage.TERRAIN__TILES:
				return tiles != null && !tiles.isEmpty();
			case CityPackage.TERRAIN__PLAN_PACK:
				return PLAN_PACK_EDEFAULT == null ? planPack != null : !PLAN_PACK_EDEFAULT.equals(planPack);
			case CityPackage.TERRAIN__TRIANGLES:
				return triangles != TRIANGLES_EDEFAULT;
			case CityPackage.TERRAIN__IMAGE:
				return image != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (west: ");
		result.append(west);
		result.append(", south: ");
		result.append(south);
		result.append(", step: ");
		result.append(step);
		result.append(", columns: ");
		result.append(columns);
		result.append(", rows: ");
		result.append(rows);
		result.append(", surveyedTiles: ");
		result.append(surveyedTiles);
		result.append(", tiles: ");
		result.append(tiles);
		result.append(", planPack: ");
		result.append(planPack);
		result.append(", triangles: ");
		result.append(triangles);
		result.append(')');
		return result.toString();
	}

} //TerrainImpl
